function varargout = plot(varargin)
  % There is no screen and no package. Code that draws, pauses or loads one may still be right.
  varargout = num2cell(zeros(1, nargout));
end
