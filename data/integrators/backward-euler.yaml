# Backward Euler.
a:
  - [1]
b: [1]
