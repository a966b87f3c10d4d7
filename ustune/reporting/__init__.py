"""What a run shows: its tables, plots, HTML reports and verdicts.

`run_page.py` reports on one run, and `comparison.py` on several. Both fill a `page.Report`, and
take their words from `verdicts.py`.
"""
