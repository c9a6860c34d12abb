. Why a sine, cosine or tangent of either precision is refused.
$(0)
ANGLE$*   'AN ANGLE OF 2**34 RADIANS OR MORE IS TOO LARGE TO USE'
          +         0
          END
