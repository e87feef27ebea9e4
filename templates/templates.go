// Package templates holds the starter specs and the page styles.
package templates

import "embed"

// Files has starters/NAME.LANGUAGE.hcl and styles/NAME.hcl.
//
//go:embed starters styles
var Files embed.FS
