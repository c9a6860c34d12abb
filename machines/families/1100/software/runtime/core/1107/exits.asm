. Where a run ends: in good order, and in error.
          AXR$
$(1)
QUIT$*    J     MEXIT$
FAIL$*    J     MERR$
          END
