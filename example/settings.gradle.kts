rootProject.name = "lockstep-example"
