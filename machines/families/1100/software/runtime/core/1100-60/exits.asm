. Where a run ends: in good order, and in error.
          AXR$
$(1)
QUIT$*    ER    EXIT$
FAIL$*    ER    ERR$
          END
