create database "ontology-service";
create database "classifier-service";
create database "feedback-service";
create database "mapping-service";
