import ts from 'typescript'

/** A program with the settings of a strict app that uses a bundler. */
export function compile(files: string[], options: ts.CompilerOptions = {}): ts.Program {
  return ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
    noEmit: true,
    ...options,
  })
}

/** The errors in one file of a program, with lines counted from 1. */
export function errorsIn(program: ts.Program, file: ts.SourceFile): { line: number; message: string }[] {
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => ({
    line: file.getLineAndCharacterOfPosition(error.start ?? 0).line + 1,
    message: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
  }))
}
