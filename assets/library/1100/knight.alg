begin
  comment A knight visits every square of a board once. The data card has the
    side of the board, and the row and column to start from;
  integer side, firstRow, firstColumn;

  ininteger(0, side);
  ininteger(0, firstRow);
  ininteger(0, firstColumn);
  if firstRow < 1 or firstRow > side or firstColumn < 1 or firstColumn > side
  then fault("The start is not on a board of side", side);

  begin
    comment Each square has the number of its visit, and the margin has -1;
    integer array board[-1 : side + 2, -1 : side + 2], down, across[1 : 8];
    integer row, column, leap;

    integer procedure exits(row, column);
      value row, column; integer row, column;
      begin
        integer leap, count;
        count := 0;
        for leap := 1 step 1 until 8 do
          if board[row + down[leap], column + across[leap]] = 0 then
            count := count + 1;
        exits := count
      end exits;

    comment Tries first the squares that have the fewest ways out. The last
      visit jumps out of all the others;
    procedure visit(row, column, number);
      value row, column, number; integer row, column, number;
      begin
        integer array ways[1 : 8];
        integer leap, fewest;
        board[row, column] := number;
        if number = side ^ 2 then goto found;
        for leap := 1 step 1 until 8 do
          ways[leap] := if board[row + down[leap], column + across[leap]] = 0
            then exits(row + down[leap], column + across[leap]) else -1;
        for fewest := 0 step 1 until 7 do
          for leap := 1 step 1 until 8 do
            if ways[leap] = fewest then
              visit(row + down[leap], column + across[leap], number + 1);
        board[row, column] := 0
      end visit;

    leap := 0;
    for row := -2, -1, 1, 2 do
      for column := 3 - iabs(row), iabs(row) - 3 do
      begin
        leap := leap + 1;
        down[leap] := row;
        across[leap] := column
      end;
    for row := -1 step 1 until side + 2 do
      for column := -1 step 1 until side + 2 do
        board[row, column] :=
          if row < 1 or row > side or column < 1 or column > side
          then -1 else 0;

    visit(firstRow, firstColumn, 1);
    outstring(1, "There is no tour from that square\n");
    stop;

  found:
    outstring(1, "A knight's tour\n");
    for row := 1 step 1 until side do
    begin
      newline(1);
      for column := 1 step 1 until side do
      begin
        if board[row, column] < 100 then space(1);
        if board[row, column] < 10 then space(1);
        outinteger(1, board[row, column])
      end;
      newline(1)
    end
  end
end
