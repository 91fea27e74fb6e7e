# The trapezoidal rule.
alpha: [1, -1]
beta: [1/2, 1/2]
