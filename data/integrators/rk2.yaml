# Heun's method, which is strong-stability-preserving.
a:
  - []
  - [1]
b: [1/2, 1/2]
