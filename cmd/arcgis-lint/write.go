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
// It writes through a symbolic link that stays in the project, and keeps the mode and owner.
func replaceFile(path string, original, fixed []byte) error {
	if err := replace(path, original, fixed); err != nil {
		return fmt.Errorf("the fixes were not written: %w", err)
	}
	return nil
}

// projectOf returns the repository that an absolute path is in, or else the working
// directory if that holds it, or else its own folder.
func projectOf(path string) string {
	for folder := filepath.Dir(path); folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if _, err := os.Lstat(filepath.Join(folder, ".git")); err == nil {
			return folder
		}
	}
	if working, err := os.Getwd(); err == nil && holds(working, path) {
		return working
	}
	return filepath.Dir(path)
}

func holds(folder, path string) bool {
	below, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(below)
}

// follow returns the file that a path leads to, unless that is outside its project.
func follow(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	project, err := filepath.EvalSymlinks(projectOf(path))
	if err != nil {
		return "", err
	}
	target, err := filepath.EvalSymlinks(path)
	if err == nil && !holds(project, target) {
		err = fmt.Errorf("a link leads out of the project, to %s", target)
	}
	return target, err
}

func replace(path string, original, fixed []byte) error {
	path, err := follow(path)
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
	// Renaming over it would succeed, since only the folder's permissions count for that.
	if info.Mode().Perm()&0o200 == 0 {
		return errors.New("the file is read-only")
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
