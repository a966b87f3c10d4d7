# For cost=artic. The paper gives only an order: the prosodeme counts most and the context least,
# and the join cost is a plain mean that counts as much as the target cost.
name: fixed
weights: [6, 3, 1.5, 1.5, 4, 4, 4]
