begin
  comment Sums and integrals, written as a mathematician writes them. A
    parameter called by name is worked out anew at each use, so a procedure can
    vary x and watch a formula in x;
  real x, y;
  integer i, j;

  real procedure sum(k, first, last, term);
    value first, last; integer k, first, last; real term;
    begin
      real total;
      total := 0;
      for k := first step 1 until last do total := total + term;
      sum := total
    end sum;

  comment By Simpson's rule, halving each piece until that makes no difference;
  real procedure integral(t) from: (a) to: (b) of: (formula);
    value a, b; real t, a, b, formula;
    begin
      real procedure at(point);
        value point; real point;
        begin t := point; at := formula end;

      real procedure piece(left, width, first, middle, last, depth);
        value left, width, first, middle, last, depth;
        real left, width, first, middle, last; integer depth;
        begin
          real second, fourth, coarse, fine;
          second := at(left + width / 4);
          fourth := at(left + 3 * width / 4);
          coarse := width * (first + 4 * middle + last) / 6;
          fine := width
            * (first + 4 * (second + fourth) + 2 * middle + last) / 12;
          piece := if depth > 1 and abs(fine - coarse) < 1e-6 or depth = 12
            then fine + (fine - coarse) / 15
            else piece(left, width / 2, first, second, middle, depth + 1)
              + piece(left + width / 2, width / 2, middle, fourth, last,
                depth + 1)
        end piece;

      integral := piece(a, b - a, at(a), at((a + b) / 2), at(b), 0)
    end integral;

  procedure show(title, result);
    value result; string title; real result;
    begin
      integer column;
      outstring(1, title);
      for column := length(title) step 1 until 52 do space(1);
      outreal(1, result);
      newline(1)
    end show;

  show("Sum of the squares to 100", sum(i, 1, 100, i ^ 2));
  show("Sum of a multiplication table to 12",
    sum(i, 1, 12, sum(j, 1, 12, i * j)));
  show("Integral of 4 / (1 + x * x) from 0 to 1",
    integral(x, 0, 1, 4 / (1 + x * x)));
  show("Integral of 1 / x from 1 to 2",
    integral(x) from: (1) to: (2) of: (1 / x));
  show("Integral of sqrt(x) from 0 to 9", integral(x, 0, 9, sqrt(x)));
  show("Integral of exp(x + y) where 0 < y < x < 1",
    integral(x, 0, 1, integral(y, 0, x, exp(x + y))));
  show("Sum of the integrals of x ** i to i = 4",
    sum(i, 1, 4, integral(x, 0, 1, x ^ i)))
end
