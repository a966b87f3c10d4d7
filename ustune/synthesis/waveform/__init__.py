"""From selected units to sound."""
