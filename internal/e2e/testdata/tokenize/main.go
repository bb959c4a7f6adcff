// Command tokenize reads the files below the working directory and runs x/net's
// tokenizer over them. With an argument it only reads them.
package main

import (
	"bytes"
	"io/fs"
	"log"
	"os"
	"path/filepath"

	"golang.org/x/net/html"
)

func main() {
	err := filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		page, err := os.ReadFile(path)
		if len(os.Args) == 1 {
			for tokenizer := html.NewTokenizer(bytes.NewReader(page)); tokenizer.Next() != html.ErrorToken; {
			}
		}
		return err
	})
	if err != nil {
		log.Fatal(err)
	}
}
