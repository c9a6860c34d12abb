. STOP$() and EXIT() end a run. CLOSE$() calls, once, the routine whose address
. is in the common block FINIS$, where a runtime with open files puts it.
          AXR$
FINIS$    INFO  4 2
$(1)
STOP$*
EXIT*     LMJ   X11,CLOSE$
          +     0
          LMJ   X11,UDONE$
          +     0
          J     QUIT$
CLOSE$*   LA    A0,HOOK
          SZ    HOOK
          JZ    A0,1,X11
          J     0,A0
$(2)
HOOK      RES   1
          END
