C     An exact magnitude: a whole number times 10**POWER. Each limb has
C     five of its digits, and the first limb is the lowest. The longest
C     is the least double, 2**60 times 5**1084, of 776 digits.
      PARAMETER (RADIX = 100000)
      COMMON /LIMBS$/ POWER, LIMBS, LIMB(160)
