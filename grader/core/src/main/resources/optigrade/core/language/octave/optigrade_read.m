function [values, at, used] = optigrade_read(numbers, at, texts, used, count)
  % Reads so many values, from numbers(at) on and after the texts' bytes that are used.
  % A spare number follows the last.
  % Each case is written out here, since a call costs Octave as much as reading a value.
  global optigrade optigrade_formulas optigrade_structs
  persistent split = struct();
  values = cell(1, count);
  for i = 1:count
    first = numbers(at + 1);
    switch numbers(at)
      case 11 % GIVEN
        values(i) = optigrade_formulas(first);
        at += 2;
      case 4 % VECTOR
        values{i} = numbers(at + 2:at + 1 + first, 1);
        at += 2 + first;
      case {1, 2} % REAL, WHOLE
        values{i} = first;
        at += 2;
      case 9 % STRUCT
        last = used + numbers(at + 2);
        names = texts(used + 1:last);
        [fields, at, used] = optigrade_read(numbers, at + 4, texts, last, numbers(at + 3));
        if strcmp(names, 'lower upper')
          values{i} = [fields{:}];
        else
          if ~isfield(split, names)
            split.(names) = regexp(names, ' ', 'split');
          end
          value = cell2struct(fields, split.(names), 2);
          optigrade_structs = [optigrade_structs, {value; first}];
          values{i} = value;
        end
      case 6 % ITEMS
        [values{i}, at, used] = optigrade_read(numbers, at + 2, texts, used, first);
      case 3 % TEXT
        values{i} = texts(used + 1:used + first);
        used += first;
        at += 2;
      case {5, 8} % GRID, VECTORS
        last = at + 2 + first * numbers(at + 2);
        values{i} = reshape(numbers(at + 3:last), numbers(at + 2), first);
        if numbers(at) == 5
          values{i} = values{i}.';
        end
        at = last + 1;
      case 10 % CALLBACK
        values{i} = @(varargin) optigrade_callback(first, varargin);
        used += numbers(at + 2);
        at += 3;
      case 12 % OWN
        cut = numbers(at + 2);
        used += numbers(at + 3);
        name = texts(used + 1:used + numbers(at + 4));
        [before, at, used] = ...
            optigrade_read(numbers, at + 6, texts, used + numbers(at + 4), numbers(at + 5));
        [after, at, used] = optigrade_read(numbers, at + 1, texts, used, numbers(at));
        values{i} = own(name, first, cut, before, after);
      case 7 % OTHER
        values{i} = optigrade.handed{-first};
        used += numbers(at + 2);
        at += 3;
      otherwise % NOTHING
        at += 1;
    end
  end
end

function value = own(name, dimensions, cut, before, after)
  global optigrade
  if optigrade.stale
    optigrade_install();
  end
  target = optigrade.functions.(name);
  if cut > 0
    target = @(z) target(before{:}, z(1:cut, 1), z(cut + 1:end, 1), after{:});
    before = after = {};
  end
  if dimensions == 1
    value = @(varargin) target(before{:}, varargin{:}, after{:})(:);
  else
    value = @(varargin) target(before{:}, varargin{:}, after{:});
  end
end
