C     Arithmetic between the accumulator and a field.

      SUBROUTINE QLOAD$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL QGET$(F, ACC)
      END

      SUBROUTINE QADD$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL QGET$(F, ARG)
      CALL QSUM$
      END

      SUBROUTINE QSUB$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL QGET$(F, ARG)
      ARG(MINUS) = 1 - ARG(MINUS)
      CALL QSUM$
      END

      SUBROUTINE QMUL$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL QGET$(F, ARG)
      CALL QPROD$(ACC, ARG)
      END

C     The quotient is cut off after so many places.
      SUBROUTINE QDIV$(F, WANTED)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL QGET$(F, ARG)
      CALL QQUOT$(WANTED)
      END

C     Cuts the accumulator off after so many places, which may be fewer
C     than none.
      SUBROUTINE QCUT$(WANTED)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL QSHFT$(ACC, WANTED)
      IF (WANTED .LT. 0) CALL QSHFT$(ACC, 0)
      END

C     Puts the accumulator away in a field whose coding is KEPT.
      SUBROUTINE QKEEP$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      DIMENSION F(*)
      CALL QCOPY$(ACC, F(CODING + 1))
      END

C     Negative, zero or positive as the accumulator is less than, equal
C     to or greater than the field.
      FUNCTION QCMP$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      CALL QSUB$(F)
      IF (ACC(SPOILT) .NE. 0) CALL QVOID$
      QCMP$ = ACC(LIMBS)
      IF (ACC(MINUS) .NE. 0) QCMP$ = -1
      END

C     Gives 1 if there has been a size error since it was last asked.
      FUNCTION QSIZE$()
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      QSIZE$ = 0
      IF (OVERSIZE) QSIZE$ = 1
      OVERSIZE = .FALSE.
      END

C     Ends the run, since the accumulator has no value.
      SUBROUTINE QVOID$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      IF (ACC(SPOILT) .EQ. BYZERO) CALL FAULT$('DIVISION BY ZERO')
      IF (ACC(SPOILT) .EQ. NOPOWER)
     &   CALL FAULT$('THIS POWER HAS NO VALUE')
      CALL FAULT$('A RESULT HAS OVER 72 DIGITS')
      END
