// Our resident supervisor, with the calls of EXEC I (UP-4092, appendix D).

/** Where RPG object programs expect a supervisor's interrupt entry to be. */
export const USUAL_EXEC_ORIGIN = 0x126;
export const UNKNOWN_CALL_HALT = 0x4400;

export function execSource(origin: number): string {
  return `\
         CTL   ABS,,32767
EXEC     START 0
         ORG   ${origin}
*        EVERY INTERRUPT RESUMES HERE. A DEVICE'S IS DISMISSED.
INTR     CLI   67,0
         BC    7,BACK
         LH    15,2                AN SRC'S PARAMETERS FOLLOW IT
         CLI   17,8
         BC    8,MESG
         CLI   17,0
         BC    8,RSTR
         CLI   17,26               RPG'S END OF JOB
         BC    8,DONE
         HPR   ${UNKNOWN_CALL_HALT}
         BC    15,BACK
DONE     HPR   X'1FFF'
         BC    15,DONE
RSTR     MVC   AGIN+2(2),0(15)
         AI    2,2
         BC    15,BACK
MESG     MVC   TEXT,0(15)
         BAL   15,E?DS
TEXT     DC    Y(0)
         LH    15,2
         MVC   3(1,15),4           THE OPERATOR'S REPLY
         AI    2,4
BACK     MVI   67,0
         MVC   TRAP+1(1),17
         LPSC  TRAP,X'60'
E?DS     MVC   SHOW+2(2),0(15)
         MVI   4,0
SHOW     HPR   0
         BC    15,2(,15)
*        THE LOADER COMES HERE WITH THE START ADDRESS IN REGISTER 13.
E?GO     STH   13,AGIN+2
         STH   13,42               THE PROGRAM'S OWN REGISTER 13
         MVC   22(4),JUMP          CLEAR AND START COME TO REST
REST     MVC   0(4),AGIN
         BC    15,BACK
JUMP     BC    15,REST
AGIN     DC    XL4'0'
TRAP     DC    Y(0)
         DC    Y(INTR)
TOP      END`;
}
