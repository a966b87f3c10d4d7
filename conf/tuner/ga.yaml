# The genetic algorithm of Alías and Llorà (2003).
name: ga
