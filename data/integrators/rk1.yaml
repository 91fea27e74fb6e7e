# Forward Euler.
a:
  - []
b: [1]
