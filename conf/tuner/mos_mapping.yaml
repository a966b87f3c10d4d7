# Regression of CMOS ratings on the mean sub-costs.
name: mos_mapping
