package main

import (
	"io"
	"testing"
)

func BenchmarkBuild(b *testing.B) {
	folder := b.TempDir()
	for b.Loop() {
		if run(b.Context(), []string{"build", "../../formulas/testdata/car.hcl", "-o", folder}, io.Discard, io.Discard) != 0 {
			b.Fatal("the build failed")
		}
	}
}
