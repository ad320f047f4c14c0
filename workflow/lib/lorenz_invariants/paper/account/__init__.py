"""What we think lies behind the spikes, the latency law and the gap of Secs. VII D to F, and how well it holds.

1. A loop's size fixes its spike, whether it switches, and its latency.
2. The latency is logarithmic at the cusp, the size at which loops begin to switch.
3. The gaps in the latencies are one loop apart.

Start at `study.account_study`. The words are in workflow/report/findings/account.yaml. The paper's own explanation
of the gap is tested in paper/mechanism/origin.py.
"""
