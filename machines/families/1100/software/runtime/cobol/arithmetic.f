C     Arithmetic between the accumulator and a field.

      SUBROUTINE KLOAD$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL KGET$(F, ACC)
      END

      SUBROUTINE KADD$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL KGET$(F, ARG)
      CALL KSUM$
      END

      SUBROUTINE KSUB$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL KGET$(F, ARG)
      ARG(MINUS) = 1 - ARG(MINUS)
      CALL KSUM$
      END

      SUBROUTINE KMUL$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL KGET$(F, ARG)
      CALL KPROD$(ACC, ARG)
      END

C     The quotient is cut off after so many places.
      SUBROUTINE KDIV$(F, WANTED)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL KGET$(F, ARG)
      CALL KQUOT$(WANTED)
      END

C     Cuts the accumulator off after so many places, which may be fewer
C     than none.
      SUBROUTINE KCUT$(WANTED)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL KSHFT$(ACC, WANTED)
      IF (WANTED .LT. 0) CALL KSHFT$(ACC, 0)
      END

C     Puts the accumulator away in a field whose coding is KEPT.
      SUBROUTINE KKEEP$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      DIMENSION F(*)
      CALL KCOPY$(ACC, F(CODING + 1))
      END

C     Negative, zero or positive as the accumulator is less than, equal
C     to or greater than the field.
      FUNCTION KCMP$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL KSUB$(F)
      IF (ACC(SPOILT) .NE. 0) CALL KVOID$
      KCMP$ = ACC(LIMBS)
      IF (ACC(MINUS) .NE. 0) KCMP$ = -1
      END

C     Gives 1 if there has been a size error since it was last asked.
      FUNCTION KSIZE$()
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      KSIZE$ = 0
      IF (OVERSIZE) KSIZE$ = 1
      OVERSIZE = .FALSE.
      END

C     Ends the run, since the accumulator has no value.
      SUBROUTINE KVOID$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      IF (ACC(SPOILT) .EQ. BYZERO) CALL FAULT$('DIVISION BY ZERO')
      IF (ACC(SPOILT) .EQ. NOPOWER)
     &   CALL FAULT$('THIS POWER HAS NO VALUE')
      CALL FAULT$('A RESULT HAS OVER 72 DIGITS')
      END
