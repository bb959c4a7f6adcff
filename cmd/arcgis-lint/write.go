package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// replaceFile gives a file new content at one stroke, or leaves it as it was.
// It writes through a symbolic link, and keeps the mode and owner.
func replaceFile(path string, original, fixed []byte) error {
	if err := replace(path, original, fixed); err != nil {
		return fmt.Errorf("the fixes were not written: %w", err)
	}
	return nil
}

func replace(path string, original, fixed []byte) error {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	if !info.Mode().IsRegular() {
		return errors.New("it is not a regular file")
	}
	switch current, err := os.ReadFile(path); {
	case err != nil:
		return err
	case bytes.Equal(current, fixed):
		return nil // through another link to it
	case !bytes.Equal(current, original):
		return errors.New("the file changed while it was being checked")
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), ".arcgis-lint-*")
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	_, err = temporary.Write(fixed)
	keepOwner(temporary, info)
	if err := cmp.Or(err, temporary.Chmod(info.Mode()), temporary.Sync(), temporary.Close()); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}
