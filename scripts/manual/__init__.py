"""What builds the manual, and what checks that it can be followed."""
