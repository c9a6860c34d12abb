. ROOM$ gives in A0 the last address that the stack may use, and returns by A3.
          AXR$
$(1)
ROOM$*    LA,U  A0,LASTD$
          J     0,A3
          END
