int fromWorkingDirectory = 100;
