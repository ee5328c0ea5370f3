f x = (second x, first x)

demo = f (1, True, 'a')

double x = x + x

doubled = (double 1, double [[1.5]])

total p = first p + second p
