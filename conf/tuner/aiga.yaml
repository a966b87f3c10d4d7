# The active interactive genetic algorithm of Alías, Formiga and Llorà (2011).
name: aiga
