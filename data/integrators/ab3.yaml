# Adams-Bashforth, of third order.
alpha: [1, -1, 0, 0]
beta: [0, 23/12, -16/12, 5/12]
