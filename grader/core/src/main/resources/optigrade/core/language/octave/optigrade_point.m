function [x, n] = optigrade_point(x, variables)
  % Deals with an unusual call of a given function: one beyond the budget, or with an odd argument.
  % Returns a real column for a row too, with NaN for each complex entry, and its length.
  global optigrade_spent optigrade_budget
  if ~(isnumeric(x) || islogical(x)) || ~isvector(x) || numel(x) < variables
    error('the function needs a vector of %d numbers, but was given a %s %s', ...
          variables, sprintf('%dx', size(x))(1:end - 1), class(x));
  elseif optigrade_spent >= optigrade_budget
    optigrade_spent += 1;
    error('optigrade:fault:EVALUATIONS', ':');
  end
  x = double(x(:));
  x(imag(x) ~= 0) = NaN;
  x = real(x);
  n = numel(x);
end
