# The backward differentiation formula of second order.
alpha: [3/2, -2, 1/2]
beta: [1, 0, 0]
