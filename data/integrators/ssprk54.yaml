# The strong-stability-preserving method of five stages and fourth order of Spiteri and Ruuth.
# In Shu-Osher form, stage i takes Aij of stage j and Bij of its rate.
let:
  B10: 0.391752226571890
  A21: 0.555629506348765
  B21: 0.368410593050371
  A32: 0.379898148511597
  B32: 0.251891774271694
  A43: 0.821920045606868
  B43: 0.544974750228521
  A52: 0.517231671970585
  A53: 0.096059710526147
  B53: 0.063692468666290
  A54: 0.386708617503269
  B54: 0.226007483236906
  through3: A53 + A54*A43
  through2: A52 + through3*A32
a:
  - []
  - [B10]
  - [A21*B10, B21]
  - [A32*A21*B10, A32*B21, B32]
  - [A43*A32*A21*B10, A43*A32*B21, A43*B32, B43]
b: [through2*A21*B10, through2*B21, through3*B32, B53 + A54*B43, B54]
