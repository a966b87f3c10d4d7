# Equation 6 of Alías and Llorà (2003). Its optimum is trivial: see docs/objectives.md.
name: kbest_cost
