"""The verdicts for readers: HTML, Markdown and LaTeX macros. Nothing here computes a result."""
