# What the paper prints.

printed:
  # Table I: the label and P of rows 1 to 18.
  table1:
    - [1234, x*y - x*y^2/2 + x^2*z/2 + beta*y*z - rho*x^2/2]
    - [1243, -x^2*y/2 + y^2/2 + x*y*z + beta*x*z - rho*x*y]
    - [1324, -x*y^2/2 + y*z + x*z^2/2 + beta*y*z - rho*x*z]
    - [1342, -x^2*y/2 + y*z + x*z^2/2 + beta*x*z - rho*x*z]
    - [1423, y^2/2 + beta*z^2/2 - rho*x*y]
    - [1432, x*y + x^2*z/2 - x*y*z + beta*z^2/2 - rho*x^2/2]
    - [2134, -x*y^2/2 + beta*y*z + sigma*x^2/2 - sigma*x*y]
    - [2143, -x^2*y/2 + beta*x*z + sigma*x*y - sigma*y^2/2]
    - [2314, -x*y^2/2 + beta*y*z + sigma*x*z - sigma*y*z]
    - [2341, -x^2*y/2 + beta*x*z + sigma*x*z - sigma*y*z]
    - [2413, -x*y*z + beta*z^2/2 + sigma*x*y - sigma*y^2/2]
    - [2431, -x*y*z + beta*z^2/2 + sigma*x^2/2 - sigma*x*y]
    - [3124, y^2/2 + x*y*z - rho*x*y + sigma*x^2/2 - sigma*x*y]
    - [3142, x*y + x^2*z/2 - rho*x^2/2 + sigma*x*y - sigma*y^2/2]
    - [3214, y^2/2 + x*y*z - rho*x*y + sigma*x*z - sigma*y*z]
    - [3241, x*y + x^2*z/2 - rho*x^2/2 + sigma*x*z - sigma*y*z]
    - [3412, y*z + x*z^2/2 - rho*x*z + sigma*x*y - sigma*y^2/2]
    - [3421, y*z + x*z^2/2 - rho*x*z + sigma*x^2/2 - sigma*x*y]
  # The three explicit evolution functions, with p_I and p_III written out.
  Q:
    Q5: >-
      (z*(beta - 1) + rho*(2 + sigma))*(x*y - beta*z) - (1 + rho*sigma)*(y - x)^2 - 2*(1 + rho*sigma)*x*(y - x)
      + x^2*(rho*(z - rho) - 1 - rho*sigma) - beta^2*z^2 + beta*rho*(2 + sigma)*z
    Q11: >-
      -(x*y - beta*z)^2 + (z*(1 + 2*sigma) - sigma*(1 + rho + sigma))*(x*y - beta*z)
      + sigma*(1 + sigma - z)*(y - x)^2 + 2*sigma*(1 + sigma - z)*x*(y - x)
      + x^2*(z^2 - (rho + 2*sigma)*z + sigma*(rho + 1 + sigma))
      + beta*(1 + 2*sigma)*z^2 - beta*sigma*(1 + rho + sigma)*z
    Q13: >-
      (x*y - beta*z)^2 + (z*(beta - 2 - sigma) + 2*rho + sigma*(1 + rho + 2*sigma))*(x*y - beta*z)
      + (sigma*z - sigma*rho - sigma^2 - 1)*(y - x)^2 + 2*(sigma*z - sigma*rho - sigma^2 - 1)*x*(y - x)
      + x^2*(-z^2 + 2*z*(rho + sigma) - (rho^2 + 2*sigma*rho + 2*sigma^2 + 1))
      - beta*(2 + sigma)*z^2 + beta*(2*rho + sigma*(1 + rho + 2*sigma))*z
