# The explicit midpoint rule, over two steps.
alpha: [1, 0, -1]
beta: [0, 2, 0]
