function [numbers, texts] = optigrade_write(values, level)
  % Returns the numbers and the texts that stand for a row of values, without their count.
  most = 300000;
  numbers = [];
  texts = '';
  for item = values
    value = item{1};
    [height, width, pages] = size(value);
    count = height * width * pages;
    if strcmp(typeinfo(value), 'matrix') && pages == 1 && count > 1 && count <= most
      % The usual case needs none of the tests and conversions below.
      numbers = [numbers, 5, height, width, value.'(:).'];
    elseif isnumeric(value) || islogical(value)
      if ~isreal(value) && any(imag(value(:)))
        numbers = [numbers, 7, 0, 7];
        texts = [texts, 'complex'];
      elseif count > most
        numbers = [numbers, 7, 0, 9];
        texts = [texts, 'too large'];
      elseif count == 0
        % Octave's [] stands for an empty vector as well.
        numbers = [numbers, 4, 0];
      elseif pages > 1
        numbers = [numbers, 7, 0, 9];
        texts = [texts, 'N-D array'];
      elseif count == 1
        numbers = [numbers, 1, full(double(real(value)))];
      else
        numbers = [numbers, 5, height, width, full(double(real(value))).'(:).'];
      end
    elseif ischar(value) && rows(value) <= 1
      value = value(1:min(end, 10000));
      numbers = [numbers, 3, numel(value)];
      texts = [texts, value];
    elseif iscell(value)
      inner = [];
      fits = level < 8 && numel(value) < most / 10;
      if fits
        [inner, more] = optigrade_write(value(:).', level + 1);
      end
      if fits && numel(inner) <= most
        numbers = [numbers, 6, numel(value), inner];
        texts = [texts, more];
      else
        numbers = [numbers, 7, 0, 9];
        texts = [texts, 'too large'];
      end
    else
      kind = class(value);
      numbers = [numbers, 7, refer(value), numel(kind)];
      texts = [texts, kind];
    end
    if level > 0 && numel(numbers) > most
      return
    end
  end
end

function reference = refer(value)
  % Returns the grader's number for its own struct if that is unchanged, or else a new one.
  global optigrade optigrade_structs
  if isstruct(value) && isscalar(value)
    for given = optigrade_structs
      if same(given{1}, value)
        reference = given{2};
        return
      end
    end
  end
  optigrade.handed{end + 1} = value;
  reference = -numel(optigrade.handed);
end

function yes = same(ours, theirs)
  yes = false;
  for [field, name] = ours
    if ~isfield(theirs, name)
      return
    end
    other = theirs.(name);
    if is_function_handle(field)
      if ~(is_function_handle(other) && field == other)
        return
      end
    elseif ~isequal(field, other)
      return
    end
  end
  yes = true;
end
