function value = optigrade_serve()
  % Serves the grader's requests until a reply comes, and returns its value.
  % Session.java describes the verbs, and DatumCodec.java the bytes.
  global optigrade optigrade_spent optigrade_solved optigrade_budget optigrade_formulas
  while true
    [sizes, count] = fread(optigrade.input, 2, 'double');
    if count < 2
      builtin('exit', 214);
    end
    count = sizes(2);
    numbers = [fread(optigrade.input, count, 'double'); 0];
    optigrade_spent = numbers(5);
    optigrade_solved = numbers(7);
    optigrade_budget = numbers(9);
    verb = numbers(3);
    % Most replies are one number or one vector, which are quicker to take from here.
    if verb == 0 && (numbers(10) == 1 || numbers(10) == 4)
      value = numbers(11 + (numbers(10) == 4):count, 1);
      return
    end
    texts = '';
    bytes = sizes(1) - 8 - 8 * count;
    if bytes > 0
      texts = fread(optigrade.input, [1, bytes], 'uint8=>char');
    end
    if verb == 2 && numbers(10) == 3
      % So is the start of a CALL by name: the name, no method, the outputs and a list.
      name = texts(1:numbers(11));
      call(name, '', numbers(15), optigrade_read(numbers, 18, texts, numbers(11), numbers(17)));
      continue
    elseif verb == 4 % DEFINE
      eval(texts);
      continue
    end
    values = optigrade_read(numbers, 10, texts, 0, numbers(1) - 4);
    switch verb
      case 0 % RETURN
        value = values{1};
        return
      case 2 % CALL
        call(values{:});
      case 1 % FAULT
        error(struct('identifier', ['optigrade:fault:', values{1}], 'message', [':', values{2}]));
      case 7 % LOAD
        optigrade_send(0, {load_sources(values{:}), {}});
      case 8 % FORGET
        forget(values{:});
      case 10 % QUIET
        % Showing the values of statements without a semicolon is slow.
        silent_functions(true);
      case 9 % ASK
        optigrade_send(0, {{optigrade.misfits, fieldnames(optigrade.rows)}, {}});
    end
  end
end

function call(target, method, outputs, inputs)
  global optigrade optigrade_room optigrade_structs
  if optigrade.depth == 0
    optigrade_room = 96;
    if optigrade.stale
      optigrade_install();
    end
  end
  optigrade.depth += 1;
  try
    name = '';
    pair = 0;
    if ischar(target)
      name = target;
      pair = optigrade.pairs.(name);
      target = optigrade.functions.(name);
    elseif ~isempty(method)
      target = target.(method);
    end
    if outputs > 1
      answer = cell(1, outputs);
      [answer{:}] = target(inputs{:});
      % A trace's points are as high as the second argument, which is x0 or b.
      if rows(answer{1}) ~= rows(inputs{2}) || ~isempty(optigrade.transposed)
        answer{1} = as_rows(name, answer{1});
      end
    elseif pair
      % The two ends may be one output or two.
      [answer, second] = target(inputs{:});
      if isscalar(answer)
        answer = {answer, second};
      end
    else
      answer = target(inputs{:});
      if columns(answer) > rows(answer)
        answer = as_rows(name, answer);
      end
    end
    [numbers, texts] = optigrade_write({answer}, 0);
    % Arguments are passed by value, so the list of those that changed is empty.
    optigrade_send(0, [6, 2, numbers, 6, 0], texts);
  catch problem
    optigrade_fault(problem);
  end
  optigrade.depth -= 1;
  if optigrade.depth == 0
    optigrade_structs = {};
    optigrade.handed = {};
  end
end

function answer = as_rows(name, answer)
  % Notes an answer that may lie the wrong way, and turns it if that repair is being tried.
  global optigrade
  if ~isempty(name)
    optigrade.rows.(name) = true;
    if strcmp(name, optigrade.transposed)
      answer = answer.';
    end
  end
end

function outline = load_sources(sources, left_out)
  % Parses each graded function's file, which runs none of it. Returns for each its counts of
  % inputs and outputs, or Octave's message, or nothing if parsing it stopped an earlier process.
  global optigrade
  [optigrade.files, graded, optigrade.stateful, optigrade.explanations] = sources{:};
  optigrade.graded = {};
  optigrade.edits = {};
  optigrade_install();
  outline = cell(size(graded));
  for i = 1:numel(graded)
    [name, folder, pair] = graded{i}{:};
    outline{i} = {};
    if ~any(strcmp(name, left_out))
      optigrade_send(5, name);
      try
        found = feval(optigrade.entries{folder}, name);
        outline{i} = {nargin(found), nargout(found)};
        optigrade.pairs.(name) = pair && nargout(found) == 2;
        optigrade.functions.(name) = found;
        optigrade.graded{end + 1} = graded{i};
      catch problem
        outline{i} = problem.message;
      end
    end
  end
  optigrade_send(5, '');
end

function forget(~, change)
  % A change has edited files, and the name of a function whose answers are to be transposed.
  global optigrade
  if isempty(change)
    change = {{}, ''};
  end
  optigrade.stale = optigrade.stale || optigrade.stateful ...
                    || ~isempty(change{1}) || ~isempty(optigrade.edits);
  [optigrade.edits, optigrade.transposed] = change{:};
  optigrade.misfits = {};
  optigrade.rows = struct();
  names = who('global');
  names = names(~strncmp(names, 'optigrade', 9));
  if ~isempty(names)
    builtin('clear', '-global', names{:});
  end
  silent_functions(false);
  format();
  warning('on', 'all');
  warning(optigrade.warnings);
  rand('state', 1);
  randn('state', 1);
end
