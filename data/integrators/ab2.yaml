# Adams-Bashforth, of second order.
alpha: [1, -1, 0]
beta: [0, 3/2, -1/2]
