C     Exact arithmetic for conversions. Halving is multiplying by 5 and
C     moving the point, so nothing is ever divided or lost.

C     Multiplies the whole number by at most 2**18, and adds to it.
      SUBROUTINE TIMES$(FACTOR, ADDEND)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'limbs.fi'
      CARRY = ADDEND
      DO 10 I = 1, LIMBS
         TOTAL = LIMB(I) * FACTOR + CARRY
         CARRY = TOTAL / RADIX
         LIMB(I) = TOTAL - CARRY * RADIX
   10 CONTINUE
   20 IF (CARRY .EQ. 0) RETURN
      LIMBS = LIMBS + 1
      LIMB(LIMBS) = MOD(CARRY, RADIX)
      CARRY = CARRY / RADIX
      GO TO 20
      END

C     Multiplies the magnitude by 2**PLACES.
      SUBROUTINE TWICE$(PLACES)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'limbs.fi'
      DIMENSION FIVES(7)
      DATA FIVES /5, 25, 125, 625, 3125, 15625, 78125/
      DO 10 LEFT = PLACES, 1, -18
         FACTOR = 0
         FLD(35 - MIN(LEFT, 18), 1, FACTOR) = 1
         CALL TIMES$(FACTOR, 0)
   10 CONTINUE
      DO 20 LEFT = -PLACES, 1, -7
   20 CALL TIMES$(FIVES(MIN(LEFT, 7)), 0)
      POWER = POWER + MIN(PLACES, 0)
      END
