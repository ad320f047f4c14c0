"""Turn the entry points into machine code that runs without numba."""

import llvmlite.binding as llvm
from numba import cfunc, types

from . import scanning, stepping

_ENTRY_POINTS = {
    "advance": stepping.advance,
    "sample": stepping.sample,
    "power_sums": stepping.power_sums,
    "scan": scanning.scan,
}
_TYPES = {
    "f": types.float64,
    "i": types.int64,
    "F": types.CPointer(types.float64),
    "I": types.CPointer(types.int64),
}


def optimised_module(name: str, signature: str) -> llvm.ModuleRef:
    # Inlined into its C wrapper, the function visibly cannot raise, and the calls into Python drop out.
    prototype = types.void(*(_TYPES[code] for code in signature))
    function = cfunc(prototype, error_model="numpy", forceinline=True)(_ENTRY_POINTS[name])
    module = llvm.parse_assembly(function.inspect_llvm())
    module.get_function(function.native_name).name = name
    # An outside call would be libm, whose bits differ between machines, or numba, which is not loaded.
    outside = [f.name for f in module.functions if f.is_declaration and not f.name.startswith("llvm.")]
    if outside:
        raise RuntimeError(f"the kernel's {name} must be self-contained, but calls {', '.join(outside)}")
    return module
