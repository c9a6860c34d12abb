begin
  comment Works out what is typed, such as (1 + 2) * 3.5 =. Each rule of the
    grammar is a procedure, and a mistake jumps out of however many are active;
  integer symbol, point, plus, minus, times, over, open, close, equals, quit;

  comment Digits are 1 to 10;
  procedure advance;
    begin
      integer blank;
      blank := 20;
      for symbol := blank, symbol while symbol = blank do
        inchar(0, "0123456789.+-*/()=Q ", symbol)
    end advance;

  Boolean procedure taken(wanted);
    value wanted; integer wanted;
    begin
      taken := symbol = wanted;
      if symbol = wanted then advance
    end taken;

  Boolean procedure atDigit;
    atDigit := symbol >= 1 and symbol <= 10;

  real procedure number;
    begin
      real digits, scale;
      if not atDigit then goto mistake;
      digits := 0;
      scale := 1;
      for digits := digits while atDigit do
      begin digits := 10 * digits + (symbol - 1); advance end;
      if taken(point) then
        for digits := digits while atDigit do
        begin
          digits := 10 * digits + (symbol - 1);
          scale := 10 * scale;
          advance
        end;
      number := digits / scale
    end number;

  real procedure factor;
    if taken(minus) then factor := -factor
    else if taken(open) then
    begin
      factor := expression;
      if not taken(close) then goto mistake
    end
    else factor := number;

  real procedure term;
    begin
      real product, divisor;
      for product := factor, product while symbol = times or symbol = over do
        if taken(times) then product := product * factor
        else if taken(over) then
        begin
          divisor := factor;
          if divisor = 0 then goto mistake;
          product := product / divisor
        end;
      term := product
    end term;

  real procedure expression;
    begin
      real total;
      for total := term, total while symbol = plus or symbol = minus do
        if taken(plus) then total := total + term
        else if taken(minus) then total := total - term;
      expression := total
    end expression;

  real answer;

  point := 11; plus := 12; minus := 13; times := 14; over := 15;
  open := 16; close := 17; equals := 18; quit := 19;
  outstring(1, "Type a sum, ending with =. Q quits.\n");
again:
  advance;
  if symbol = quit then stop;
  answer := expression;
  if symbol /= equals then goto mistake;
  outreal(1, answer);
  newline(1);
  goto again;
mistake:
  for symbol := symbol while symbol /= equals do advance;
  outstring(1, "That has no answer.\n");
  goto again
end
