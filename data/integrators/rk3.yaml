# The strong-stability-preserving method of Shu and Osher.
a:
  - []
  - [1]
  - [1/4, 1/4]
b: [1/6, 1/6, 2/3]
