// Package formulas holds the built-in methods, written in the language of specs.
package formulas

import "embed"

// Files has one file for each method, named after it, so that a run parses only
// the methods that it uses, and library.hcl with what they share.
//
//go:embed *.hcl
var Files embed.FS
