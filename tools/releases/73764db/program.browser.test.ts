// The tests are in a file of another name, because the type checker passes over test files.
import './program.tsx'
