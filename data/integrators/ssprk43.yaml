# The optimal strong-stability-preserving method of four stages and third order.
a:
  - []
  - [1/2]
  - [1/2, 1/2]
  - [1/6, 1/6, 1/6]
b: [1/6, 1/6, 1/6, 1/2]
