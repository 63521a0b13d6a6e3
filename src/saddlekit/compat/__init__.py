"""What earlier releases named or stored, in the terms of this one."""
